"""The terminal's table of a run with many merges."""

from cavmerge.cli.tables import print_run


def test_fifty_merges_fit_eighty_columns_with_their_numbers_whole(filtered, capsys):
    busy = filtered.summary | {"trip_loss_main_s": 1234.56, "trip_loss_ramp_s": 2345.67, "outflow_veh_h": 10_000}
    names = [f"N{index}_O_4" for index in range(48)] + ["cluster_1234567890_1234567891_1234567892"]
    merges = dict.fromkeys(names, busy) | {"unused": busy | {"vehicles": 0, "trips_main": 0, "trips_ramp": 0}}
    print_run(filtered.summary | {"merges": merges}, filtered.folder, False, [])
    table, _, _ = capsys.readouterr().out.partition("No traffic at: unused\n")
    rows = [line for line in table.splitlines() if {"1234.56", "2345.67", "10000"} <= set(line.split())]
    assert [row.split()[0] for row in rows[:-1]] == names[:-1]
    assert max(map(len, table.splitlines()[1:])) <= 80
