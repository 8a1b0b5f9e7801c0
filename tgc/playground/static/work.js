// The steps that are wanted of the server's worker. They run one at a time, in the order of `steps`.

// An outdated step is ended once it has taken this long, and not before: a new worker must compile the grammar again.
const PATIENCE = 1500;

class Work {
  // Each of the `steps` can `take` its answer. The `page` makes a `request`, and is told what is going on.
  constructor(steps, page) {
    this.steps = steps;
    this.page = page;
    this.wanted = new Set();
    this.running = null;
  }

  get step() {
    return this.running?.step;
  }

  isDue(step) {
    return this.wanted.has(step) || (this.step === step && !this.running.isOutdated);
  }

  want(step) {
    this.wanted.add(step);
    if (!this.running) this.runAll();
  }

  // These steps, or else all, are no longer wanted, and an answer that is on its way is passed over.
  drop(...steps) {
    for (const step of steps.length ? steps : Object.keys(this.steps)) {
      this.wanted.delete(step);
      if (this.step === step) this.running.isOutdated = true;
    }
  }

  endOutdated() {
    const { running } = this;
    if (!running?.isOutdated) return;
    const end = () => running === this.running && (running.ending ??= ask("stop").catch(() => {}));
    setTimeout(end, running.since + PATIENCE - Date.now());
  }

  async runAll() {
    for (let step; (step = Object.keys(this.steps).find((each) => this.wanted.has(each))); ) {
      this.wanted.delete(step);
      this.running = { step, since: Date.now(), isOutdated: false };
      this.page.showWork(step);
      try {
        const answer = await ask(step, this.page.request());
        if (!this.running.isOutdated) await this.steps[step].take(answer);
      } catch (error) {
        if (!this.running.isOutdated) this.page.failed(step, error.message);
      }
      await this.running.ending;
    }
    this.running = null;
    this.page.showWork(null);
  }
}
