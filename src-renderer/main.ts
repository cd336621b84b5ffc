import { mount } from 'svelte';
import './styles/base.css';
import { datasets } from './app/datasets.svelte';
import { loadRemembered } from './app/remembered.svelte';

// Screens read remembered selections as their modules load, so those come first.
await loadRemembered();
const { methodology } = await import('./app/methodology.svelte');
await Promise.all([datasets.refresh(), methodology.load()]);
const { default: App } = await import('./app/App.svelte');
mount(App, { target: document.body });
