import { runProgram } from '../support/connection-programs.js';
import { loadTraces, turn } from '../support/helpers.js';

describe('the programs recorded on Qt', () => {
  it('all give the same trace here, and leave no connection', async () => {
    const programs = await loadTraces('connections');
    expect(programs.length).toBe(200);
    await Promise.all(
      programs.map(async (program, index) =>
        expect(await runProgram(program, turn))
          .withContext(`line ${index + 1}`)
          .toEqual({ trace: program.trace, left: 0 }),
      ),
    );
  });
});
