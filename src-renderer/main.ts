import { mount } from 'svelte';
import './styles/base.css';
import { datasets } from './app/datasets.svelte';
import { loadRemembered } from './app/remembered.svelte';

// Screens read remembered selections as their modules load, so those come first.
await loadRemembered();
await datasets.refresh();
const { default: App } = await import('./app/App.svelte');
mount(App, { target: document.body });
