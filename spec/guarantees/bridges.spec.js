import { describeBridges } from '../support/bridge-cases.js';

describeBridges('as any promise of a source');
