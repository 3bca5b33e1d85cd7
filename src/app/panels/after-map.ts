/** What loads once the map is up, so that a first visit sees the map sooner. */
export { default as Dock } from './dock/Dock.svelte';
export { default as SidePanel } from './SidePanel.svelte';
export { default as DesignReviewDialog } from './DesignReviewDialog.svelte';
