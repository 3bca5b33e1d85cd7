import type { WaterState } from '../../design/water/results';
import { designer, type Designed } from './designer.svelte';
import { notices } from './notices.svelte';

export const CASES = ['main', 'static', 'fire'] as const;

/** Which state of the water network the map, the profile and the tables show. */
class SelectedCase {
  case = $state<(typeof CASES)[number]>('main');
  /** Set while the day's run is on show, and then it beats the case. */
  hour = $state<number>();
  private run = $state.raw<{ of: Designed; hours: WaterState[] }>();

  /** Undefined until the run has caught up with the results. */
  readonly day = $derived(this.run?.of === designer.latest ? this.run?.hours : undefined);

  readonly state = $derived.by(() => {
    const states = designer.latest?.results.water?.states;
    return this.hour === undefined ? states?.[this.shownCase] : this.day?.[this.hour];
  });

  get shownCase() {
    return designer.latest?.results.water?.states[this.case] ? this.case : 'main';
  }

  async runDay(of: Designed): Promise<void> {
    if (this.run?.of === of) return;
    const hours = await designer
      .ask((service) => service.day())
      .catch((error) => notices.fail('notice.designFailed', error));
    if (hours && of === designer.latest) this.run = { of, hours };
  }
}

export const selectedCase = new SelectedCase();
