import { mount } from 'svelte';
import './styles/base.css';
import { call } from './app/bridge';
import { conventionsOf, system } from './app/conventions';
import { datasets } from './app/datasets.svelte';
import { loadRemembered } from './app/remembered.svelte';

// Screens read remembered selections as their modules load, so those come first.
const [{ locale }] = await Promise.all([call('workspace.info'), loadRemembered()]);
if (locale) Object.assign(system, conventionsOf(locale));
const { grids } = await import('./app/grids.svelte');
await Promise.all([datasets.refresh(), grids.refresh()]);
const { default: App } = await import('./app/App.svelte');
mount(App, { target: document.body });
