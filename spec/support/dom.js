// Gives Node enough of a browser for Angular's specs, so that Stryker can run them.
import '@angular/compiler';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('', { url: 'http://localhost/', pretendToBeVisual: true });
const { document, Node, Element, HTMLElement, Event } = window;
Object.assign(globalThis, { window, document, Node, Element, HTMLElement, Event });
