import DefaultTheme from 'vitepress/theme';
import { Playground } from './playground.js';
import './style.css';

export default { extends: DefaultTheme, enhanceApp: ({ app }) => app.component('Playground', Playground) };
