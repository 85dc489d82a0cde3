"""What the headings of a counts file mean, in the languages that such files are commonly written in."""

import re
import unicodedata
from functools import lru_cache

PER_INTERVAL = 0
"""The unit of plain vehicles. Any other unit is the number of seconds to which a value refers."""


@lru_cache(maxsize=10_000)
def plain(text: str) -> str:
    """Return a text in lower case, without accents, and with single spaces."""
    letters = (char for char in unicodedata.normalize("NFKD", text) if not "\u0300" <= char <= "\u036f")
    return " ".join(unicodedata.normalize("NFC", "".join(letters)).casefold().split())


class Meaning:
    """One kind of heading. It is found in a heading as a whole word, where `_` and a capital also start a word."""

    def __init__(self, words: str) -> None:
        self._anywhere = re.compile(rf"(?<![^\W\d_])(?:{words})(?![^\W\d_])")

    def within(self, heading: str) -> bool:
        return bool(self._anywhere.search(_spaced(heading)))

    def is_all_of(self, heading: str) -> bool:
        return bool(self._anywhere.fullmatch(_spaced(heading)))


def _spaced(heading: str) -> str:
    return plain(re.sub(r"(?<=[a-z])(?=[A-Z][a-zD])|_", " ", heading))


_HOUR = (
    "hours?|hrs?|h|stunden?|std|heures?|horas?|or[ae]|uur|u|godz(?:ina)?|hod(?:ina)?|timme|tunti|saat|час|ч"
    "|時間?|小?时|시간?"
)
_MINUTE = "min|mins|minutes?|minuten?|minut[oai]s?|minuutti|mn|мин|分钟?|분"
_SECOND = "s|secs?|seconds?|sek|sekunden?|秒"
_VEHICLE = (
    "veh|vehs|vehicles?|cars|kfz|fz|fahrzeuge|vehicules?|vehiculos|veic|veicoli|veiculos|voertuigen|m?vtg?|fordon"
    "|kjt|ajon|poj|pojazdy|voz|vozidel|arac|авт|ед|台|辆|대"
)
_LANE = "lanes?|ln|spur|fahrstreifen|fahrspur|fs|voie|carril|corsia|rijstrook|strook|faixa|felt|kaista|pas|车道|車線"

YEAR = Meaning("year|yr|yyyy|jahr|annee|ano|anno|jaar|vuosi|rok|年")
MONTH = Meaning("month|m|monat|mois|mes|mese|maand|kuukausi|月")
DAY_OF_MONTH = Meaning("day|d|dd|tag|jour|dia|giorno|dag|paiva|日")
HOUR = Meaning(rf"(?:(?:start|end) )?(?:{_HOUR}|hh)(?: (?:of day|beginning|starting|ending))?")
MINUTE = Meaning(rf"{_MINUTE}|mm")
SECOND = Meaning(_SECOND)
DATE = Meaning("date|datum|fecha|data|dato|tarih|дата|日付|日期")
TIME = Meaning(
    "t|time|timestamp|datetime|zeit|uhrzeit|zeitstempel|heure|temps|horodate|hora|ora|tijd|tid|klo|aika|czas|cas|время"
    "|時刻|时间|시간|begin|start|end"
)
_EDGE = Meaning(rf"(?:from|to|von|bis|fra|til)(?:\W+(?:{_SECOND}|{_MINUTE}|hhmm)\W?)?")
DURATION = Meaning(r"duration|dauer|travel\w*|loss|delay|gap|headway|reise\w*")
ENDS_IN_TITLE = Meaning("(?:interval|period|hour|time|min|minute)s? ending|ends? of (?:the |each )?(?:interval|period)")
END = Meaning("end|ending|ended|until|to|bis|ende|endzeit|intervallende|fin|fine|hasta|eind|eindtijd|tot|til|slut")
PLACE = Meaning(
    rf"id|name|code|station|site|detector|det|loop|sensor|counter|location|link|edge|road|direction|dir|{_LANE}|class"
    "|zst|zahlstelle|messstelle|mq|detektor|richtung|poste|capteur|sens|estacion|sentido|postazione|meetpunt|richting"
)
LANE = Meaning(_LANE)
ONE_LANE = Meaning(rf"(?:{_LANE}) ?\d\w*")
PER_LANE = Meaning(rf"\w*vphpl|\w*(?:/|per|pro|par|por) ?(?:{_LANE})(?!\d)")
TOTAL = Meaning("totals?|totale|totaal|totalt|sum|summe|gesamt|somme|suma|all|alle|razem|итого|合計|合计")
_SUMMARY = Meaning(
    r"subtotal|sums|average|avg|mean|median|max\w*|min|minim\w+|peak|phf|aadt|adt|percent\w*|rows|records|page"
    r"|mittel\w*|durchschnitt|spitze\w*|dtv|moyenne|media|promedio|gemiddeld\w*|平均"
)
FLOW = Meaning(rf"flow|volume|vol|counts?|anzahl|debit|intensidad|intensiteit|flusso|vph|q|{_VEHICLE}")
NOT_FLOW = Meaning(
    "speeds?|mph|km ?/ ?[htu]|kmh|kph|m ?/ ?s|mps|geschwindigkeit|vitesse|velocidad|velocita|snelheid|скорость|速度"
    "|occ|occupancy|belegung|occupation|ocupacion|density|dichte|headway|percent|pct|observed|quality|status|samples"
    "|points|lat|latitude|lon|longitude|length|version|vmed|carga|weekday|wotag|index"
)
_PER = r" ?(?:/|per|pro|par|por|je|an|a|in| ) ?"
_RATE = re.compile(
    rf"(?<![^\W\d_])(?:{_VEHICLE}|counts?|anzahl|1)\.?{_PER}(\d*)[ -]?(?:({_HOUR})|({_MINUTE})|{_SECOND})(?![^\W\d_])"
)
_HOURLY = Meaning("vph|vehph|(?:flow|rate) per hour|hourly (?:flow )?rates?")
_PLAIN_VEHICLES = re.compile(rf"(?:^(?:number of |n |total |anzahl )?|[(\[,] ?)(?:{_VEHICLE})(?: count)?(?:$|[)\]])")
_PER_INTERVAL = re.compile(rf"(?:{_VEHICLE}|counts?){_PER}(?:interval+e?o?|period)")
_MONTHS = (
    "jan|ene|gen", "feb|fev", "mar|mrt|maa|mrz", "apr|avr|abr", "may|mai|mei|mag|maj", "jun|juin|giu",
    "jul|juil|lug", "aug|aou|ago", "sep|set", "oct|okt|ott|out", "nov", "dec|dez|dic|des",
)  # fmt: skip


def month_of(word: str) -> int | None:
    return next((number for number, starts in enumerate(_MONTHS, 1) if re.match(starts, word)), None)


def stated_unit(heading: str, title: str = "") -> int | None:
    """Return the unit that a column's heading states, or else the file's title. Words such as "flow" state none."""
    for text in (heading, title):
        units = {
            int(found[1] or 1) * (3600 if found[2] else 60 if found[3] else 1)
            for found in _RATE.finditer(_spaced(text))
        }
        units |= {3600} if _HOURLY.within(text) else set()
        units |= {PER_INTERVAL} if _PER_INTERVAL.search(_spaced(text)) else set()
        if units:
            return units.pop() if len(units) == 1 else None
    return PER_INTERVAL if any(_PLAIN_VEHICLES.search(_spaced(text)) for text in (heading, title)) else None


def is_flow(heading: str) -> bool:
    """Tell whether a column may hold counts. One whose heading names another quantity does not."""
    if stated_unit(heading) is not None:
        return True
    names_a_time = any(kind.is_all_of(heading) for kind in (YEAR, MONTH, DAY_OF_MONTH, HOUR, MINUTE, DATE, TIME, _EDGE))
    names_a_time |= is_time(heading) and (SECOND.within(heading) or MINUTE.within(heading))
    return not (names_a_time or "%" in heading or NOT_FLOW.within(heading))


def is_time(heading: str) -> bool:
    """Tell whether a heading names a date or a time. "To (s)" does, but neither "Ramp to I-5 S" nor "travel time"."""
    is_named = TIME.within(heading) or DATE.within(heading) or _EDGE.is_all_of(heading)
    return is_named and not (FLOW.within(heading) or DURATION.within(heading))


def is_date(heading: str) -> bool:
    return DATE.within(heading) or any(kind.is_all_of(heading) for kind in (YEAR, MONTH, DAY_OF_MONTH))


def is_remark(label: str) -> bool:
    """Tell whether a row's label, such as "Total", "% heavy" or "Source:", says that it holds no interval's count."""
    return TOTAL.within(label) or _SUMMARY.within(label) or bool(re.match(r"\D+:|[#%] ", label))


def unnumbered(label: str) -> str:
    """Return what the labels of a road's lanes or detectors have in common."""
    return re.sub(r"\d+", "", label)


def is_place(heading: str) -> bool:
    """Tell whether a column names where a count was taken. "Lane" does, but "Lane 1" holds that lane's counts."""
    is_id = PLACE.is_all_of(heading) or re.search(r"(?:^| )(?:id|no|nr|number|code|name)\.?$", _spaced(heading))
    return bool(is_id) and (not FLOW.within(heading) or PLACE.within(heading))
