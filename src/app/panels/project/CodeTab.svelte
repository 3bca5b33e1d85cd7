<script lang="ts">
  import { basisOf, CODES } from '../../../standards/codes';
  import { editor } from '../../state/editor.svelte';
  import { t } from '../../state/language';
  import { preferences } from '../../state/preferences.svelte';
  import Setting from './Setting.svelte';
  import { pathsIn, setSetting } from './settings';
</script>

<select
  aria-label={t('code.label')}
  value={basisOf(editor.project.settings).code}
  onchange={({ currentTarget }) => setSetting('code', currentTarget.value)}
>
  {#each CODES as [id, { name, country }] (id)}<option value={id}>
      {country[preferences.language]}: {name}
    </option>{/each}
</select>
<p class="callout">{t('code.about')}</p>
<p class="aside">{t('code.marks')}</p>
{#each pathsIn('sewer') as path (path)}<Setting {path} />{/each}
