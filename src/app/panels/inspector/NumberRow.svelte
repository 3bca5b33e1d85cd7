<!-- A number of one or many elements. What the user gave is black, and what was calculated is grey. -->
<script lang="ts">
  import { isLocked, type Element } from '../../../model/elements';
  import { fieldValue, isLockable, needsLock, type NumberField } from '../../../model/fields';
  import { systemOfKind } from '../../../model/systems';
  import { isDesigned } from '../../../model/typing-rules';
  import { unitOfField } from '../../../report/units';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator, shown } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import Row from '../../widgets/Row.svelte';
  import { typedText } from '../../widgets/typed';
  import { numberOf } from '../attributes';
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
    field: NumberField;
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
  const unit = $derived(shown(unitOfField(field)));
  const asGiven = (element: Element) => !isDesigned(editor.project, element);
  const counts = (element: Element) =>
    !isLockable(field) || isLocked(element, field) || (asGiven(element) && !needsLock(field));
  const given = $derived(
    sharedValue(elements, (element) => (counts(element) ? fieldValue(element, field) : undefined)),
  );
  const calculated = $derived(
    sharedValue(elements, (element) => derivedValue(designer.latest?.results, element, field)),
  );
  const placeholder = $derived(
    given === MIXED || calculated === MIXED
      ? t('field.mixed')
      : calculated === undefined
        ? ''
        : translator().plain(calculated * unit.perSi, unit.digits),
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
