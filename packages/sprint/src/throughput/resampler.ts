import type { Uniform } from "../random";

/**
 * Builds futures from past weeks, drawn whole and with replacement. A past week is turned so that its weekdays fall on
 * the same weekdays in the future, which keeps quiet weekends where they belong.
 */
export class WeekResampler {
  readonly #uniform: Uniform;
  readonly #wholeWeeks: number;
  readonly #choices: number;
  /**
   * Seven running totals a week. The whole weeks come first. If the past begins with part of a week, that part follows,
   * once for each whole week that can lend it the missing days.
   */
  readonly #totals: Float64Array;

  /** `daysAhead` is from the first day of `daily` to the first day of the future. */
  constructor(daily: Float64Array, daysAhead: number, uniform: Uniform) {
    const oddDays = daily.length % 7;
    this.#uniform = uniform;
    this.#wholeWeeks = Math.floor(daily.length / 7);
    this.#choices = Math.ceil(daily.length / 7);
    this.#totals = new Float64Array(14 * this.#wholeWeeks);
    for (let week = 0; week < this.#wholeWeeks; week++) {
      let [whole, completed] = [0, 0];
      for (let day = 0; day < 7; day++) {
        const inFirstWeek = (((daysAhead + day) % 7) + 7) % 7;
        const amount = daily[7 * week + inFirstWeek + (inFirstWeek < oddDays ? 7 : 0)] as number;
        whole += amount;
        completed += inFirstWeek < oddDays ? (daily[inFirstWeek] as number) : amount;
        this.#totals[7 * week + day] = whole;
        this.#totals[7 * (this.#wholeWeeks + week) + day] = completed;
      }
    }
  }

  /** Calendar days until this amount is finished, the first and the last included. */
  daysToFinish(amount: number): number {
    const totals = this.#totals;
    let left = amount - 1e-9;
    for (let days = 0; ; days += 7) {
      const week = this.#drawWeek();
      if ((totals[week + 6] as number) < left) {
        left -= totals[week + 6] as number;
        continue;
      }
      let day = 0;
      while ((totals[week + day] as number) < left) day++;
      return days + day + 1;
    }
  }

  amountIn(days: number): number {
    let amount = 0;
    for (let left = days; left > 0; left -= 7)
      amount += this.#totals[this.#drawWeek() + Math.min(left, 7) - 1] as number;
    // Sums of fractional points differ in their last digits by the order of adding.
    return Math.round(amount * 1e6) / 1e6;
  }

  /** Gives where the week starts in the totals. */
  #drawWeek(): number {
    const week = Math.floor(this.#uniform() * this.#choices);
    return 7 * (week < this.#wholeWeeks ? week : week + Math.floor(this.#uniform() * this.#wholeWeeks));
  }
}
