<!-- A text box that commits on Enter or on leaving, and shows a refusal beside what was typed. -->
<script lang="ts">
  import type { Commit } from './typed';

  interface Props {
    label: string;
    text: string;
    commit: Commit;
    placeholder?: string;
    /** Given, even as '', the entry is a number. */
    unit?: string;
    disabled?: boolean;
    /** Called when the typing is over, with the key that ended it. Given, the entry takes the focus as it appears. */
    done?: (key?: KeyboardEvent) => void;
  }
  let { label, text, commit, placeholder, unit, disabled, done }: Props = $props();

  let typed = $state<string>();
  let refusal = $state<string>();

  let leftBy: KeyboardEvent | undefined;

  async function send() {
    const sent = typed;
    typed = undefined;
    const answer = sent === undefined || sent.trim() === text ? undefined : commit(sent.trim());
    refusal = answer instanceof Promise ? await answer : answer;
    if (refusal) typed = sent;
    else done?.(leftBy);
    leftBy = undefined;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    if (event.key === 'Escape') typed = undefined;
    if (!['Escape', 'Enter', ...(done ? ['Tab', 'ArrowUp', 'ArrowDown'] : [])].includes(event.key)) return;
    leftBy = event;
    event.preventDefault();
    event.stopPropagation();
    event.currentTarget.blur();
  }
</script>

<span class="entry">
  <span class="box" class:refused={refusal} class:disabled>
    <input
      bind:value={() => typed ?? text, (value) => (typed = value)}
      class:number={unit !== undefined}
      inputmode={unit === undefined ? 'text' : 'decimal'}
      aria-label={label}
      aria-invalid={!!refusal}
      autocomplete="off"
      spellcheck="false"
      {placeholder}
      {disabled}
      {onkeydown}
      onblur={send}
      onfocus={({ currentTarget }) => currentTarget.select()}
      {@attach (input) => done && input.focus()}
    />
    {#if unit}<span class="unit">{unit}</span>{/if}
  </span>
  {#if refusal}<span class="refusal" role="alert">{refusal}</span>{/if}
</span>

<style>
  .entry {
    display: block;
    min-width: 0;
  }
  .box {
    display: flex;
    align-items: center;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: white;
  }
  .box:focus-within {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .box.refused {
    border-color: var(--fail);
  }
  .disabled {
    background: var(--wash);
  }
  .box input {
    height: calc(var(--control) - 2px);
    padding: 0 6px;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }
  .number {
    text-align: right;
  }
  .unit {
    flex: none;
    padding-right: 6px;
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .refusal {
    display: block;
    background: white;
    color: var(--fail-ink);
    font-size: var(--text-xs);
    text-align: left;
    white-space: normal;
  }
</style>
