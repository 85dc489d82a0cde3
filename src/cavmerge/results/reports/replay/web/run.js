// One recorded run: unpack what samples.py packed, and tell where each vehicle is at any time.

const ROUNDING = 1e-6;

async function inflate(base64) {
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function unpackColumn({ bytes, differences, small }, count) {
  const planes = await inflate(bytes), values = new Int32Array(count);
  for (let row = 0; row < count; row++) {
    const coded = planes[row] | planes[count + row] << 8 | planes[2 * count + row] << 16 | planes[3 * count + row] << 24;
    values[row] = (coded >>> 1) ^ -(coded & 1);
  }
  for (let pass = 0; pass < differences; pass++) {
    for (let row = 1; row < count; row++) values[row] += values[row - 1];
  }
  return small ? new Int16Array(values) : values;
}

class Run {
  static async unpack(packed, index) {
    const run = Object.assign(new Run(), packed, { index, columns: {} });
    const { count, words, stays, columns } = packed.samples;
    for (const [name, column] of Object.entries(columns)) {
      run.columns[name] = { units: column.units, values: await unpackColumn(column, count) };
    }
    // A stay is one vehicle's unbroken time on the road. Its rows follow each other, one for each frame.
    run.stays = stays.start.map((start, stay) => ({
      name: words[stays.vehicle[stay]],
      start,
      firstFrame: stays.frame[stay],
      lastFrame: stays.frame[stay] + (stays.start[stay + 1] ?? count) - start - 1,
    }));
    run.staysByName = new Map(run.stays.map((stay) => [stay.name, []]));
    for (const stay of run.stays) run.staysByName.get(stay.name).push(stay);
    return Object.assign(run, { words, rows: count, samples: null });
  }

  number(column, row) {
    return this.columns[column].values[row] / this.columns[column].units;
  }

  word(column, row) {
    return this.words[this.columns[column].values[row]];
  }

  timeOf(frame) {
    return this.first + frame * this.interval;
  }

  /** Return the frame at a time, which has a fraction between two frames. */
  frameAt(time) {
    const frame = (time - this.first) / this.interval;
    return Math.abs(frame - Math.round(frame)) < ROUNDING ? Math.round(frame) : frame;
  }

  staysOf(name) {
    return this.staysByName.get(name) ?? [];
  }

  vehiclesAt(time) {
    const frame = this.frameAt(time);
    return this.stays.filter((stay) => covers(stay, frame)).map((stay) => this.vehicle(stay, frame));
  }

  /** Return one vehicle, or undefined if it is not on the road at that time. */
  find(name, time) {
    const frame = this.frameAt(time), stay = this.staysOf(name).find((one) => covers(one, frame));
    return stay && this.vehicle(stay, frame);
  }

  /** Return one vehicle where it last was or, before its trip, where it will enter. */
  findNearest(name, time) {
    const frame = this.frameAt(time), stays = this.staysOf(name);
    const stay = stays.findLast((one) => one.firstFrame <= frame) ?? stays[0];
    return stay && this.vehicle(stay, clamp(frame, stay.firstFrame, stay.lastFrame));
  }

  /** Between two frames, a vehicle moves evenly, and `row` is the later frame: that of the step being driven. */
  vehicle(stay, frame) {
    const before = stay.start + Math.floor(frame) - stay.firstFrame, share = frame % 1, row = share ? before + 1 : before;
    const between = (column) => (1 - share) * this.number(column, before) + share * this.number(column, row);
    // SUMO's angle is in degrees clockwise from north, and its place is the middle of the front bumper.
    const turn = (this.number("angle_deg", row) - this.number("angle_deg", before) + 540) % 360 - 180;
    const heading = (90 - this.number("angle_deg", before) - share * turn) * Math.PI / 180;
    const front = [between("x_m"), between("y_m")];
    const behind = (metres) => [front[0] - metres * Math.cos(heading), front[1] - metres * Math.sin(heading)];
    const isCav = this.word("is_cav", row).toLowerCase() === "true";
    const length = this.number("length_m", row), width = this.number("width_m", row), speed = between("speed_mps");
    return { ...stay, row, isCav, length, width, heading, front, behind, middle: behind(length / 2), speed };
  }

  /** Return the seconds that all vehicles have lost so far, and the number of trips that were due. */
  lossAt(time) {
    const frame = Math.min(Math.floor(this.frameAt(time)), this.frames - 1);
    return { lost: this.loss.seconds[frame] ?? 0, trips: this.loss.trips[frame] ?? 0 };
  }
}

function covers(stay, frame) {
  return stay.firstFrame <= frame && frame <= stay.lastFrame;
}
