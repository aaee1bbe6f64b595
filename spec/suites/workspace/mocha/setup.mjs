import 'global-jsdom/register';
import '@angular/compiler';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { expect } from 'expect';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
// Node has an `Event` of its own, which jsdom's elements refuse.
Object.assign(globalThis, { expect, Event: window.Event });
