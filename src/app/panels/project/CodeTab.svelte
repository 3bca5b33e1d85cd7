<script lang="ts">
  import { basisOf, CODES } from '../../../standards/codes';
  import { editor } from '../../state/editor.svelte';
  import { t } from '../../state/language';
  import { preferences } from '../../state/preferences.svelte';
  import { view } from '../../state/view.svelte';
  import SystemSwitch from '../SystemSwitch.svelte';
  import Setting from './Setting.svelte';
  import { pathsIn } from '../../../report/setting-labels';
  import { setSetting } from './settings';

  const countries = $derived(new Intl.DisplayNames(preferences.language, { type: 'region' }));
</script>

<select
  aria-label={t('code.label')}
  value={basisOf(editor.project.settings).code}
  onchange={({ currentTarget }) => setSetting('code', currentTarget.value)}
>
  {#each CODES as [id, { name, waterName, country }] (id)}<option value={id}>
      {countries.of(country)}: {(view.system === 'water' && waterName) || name}
    </option>{/each}
</select>
<SystemSwitch />
<p class="callout">{t('code.about')}</p>
<p class="aside">{t('code.marks')}</p>
{#each pathsIn(view.system) as path (path)}<Setting {path} />{/each}
<h3>{t('cost.stations')}</h3>
{#each pathsIn('pumping') as path (path)}<Setting {path} />{/each}
