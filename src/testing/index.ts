export { marbles, type MarbleHelpers, type MarbleOptions } from './marbles';
