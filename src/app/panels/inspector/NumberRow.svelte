<!-- A number of one or many elements. What the user gave is in black; what was worked out, in grey. -->
<script lang="ts">
  import { isGiven } from '../../../design/job';
  import { isLocked, needsLock, type Element } from '../../../model/elements';
  import { systemOfKind } from '../../../model/systems';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator, shown } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import Row from '../../widgets/Row.svelte';
  import { typedText } from '../../widgets/typed';
  import { FIELD_UNITS, givenValue, isLockable, numberOf, type TypedField } from '../attributes';
  import { derivedValue } from '../derived-values';
  import LockButton from './LockButton.svelte';
  import { MIXED, sharedValue } from './shared-value';

  let {
    elements,
    field,
    note,
    name,
    lock = true,
  }: {
    elements: readonly Element[];
    field: TypedField;
    note?: string;
    name?: string;
    lock?: boolean;
  } = $props();

  const label = $derived(
    name ??
      t(
        field === 'head'
          ? 'inspector.waterLevel'
          : field === 'ground' && systemOfKind(elements[0].kind) === 'water'
            ? 'column.terrain'
            : `column.${field}`,
      ),
  );
  const unit = $derived(shown(FIELD_UNITS[field]));
  const asGiven = (element: Element) => isGiven(editor.project, element) || element.kind === 'valve';
  const counts = (element: Element) =>
    !isLockable(field) || isLocked(element, field) || (asGiven(element) && !needsLock(field));
  const given = $derived(
    sharedValue(elements, (element) => (counts(element) ? givenValue(element, field) : undefined)),
  );
  const worked = $derived(
    sharedValue(elements, (element) => derivedValue(designer.latest?.results, element, field)),
  );
  const placeholder = $derived(
    given === MIXED || worked === MIXED
      ? t('field.mixed')
      : worked === undefined
        ? ''
        : translator().plain(worked * unit.perSi, unit.digits),
  );
  const followsFromLevels = $derived(field === 'slope' && elements.every(asGiven) && given === undefined);
</script>

<Row {label} {note}>
  <Entry
    {label}
    {placeholder}
    text={given === MIXED ? '' : typedText(given, unit)}
    unit={unit.symbol}
    disabled={followsFromLevels}
    commit={numberOf(elements, field)}
  />
  {#snippet button()}
    {#if lock && isLockable(field) && ((needsLock(field) && field !== 'slope') || !elements.every(asGiven))}<LockButton
        {elements}
        {field}
        {label}
      />{/if}
  {/snippet}
</Row>
