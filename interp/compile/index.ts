// Hot Tcl code to JavaScript. See docs/architecture.md.
import { Layout } from '../core/frame.js';
import type { Compiler, Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import type { Word } from '../syntax/tree.js';
import { completionInliners } from './inline/completions.js';
import { controlInliners } from './inline/control.js';
import { loopInliners } from './inline/loops.js';
import { valueInliners } from './inline/values.js';
import { variableInliners } from './inline/variables.js';
import { type Inliner, Translator } from './translator.js';
import { CompiledUnit } from './unit.js';

const inliners = new Map<string, Inliner>(
  Object.entries({ ...variableInliners, ...valueInliners, ...controlInliners, ...completionInliners, ...loopInliners }),
);

function compile(
  interp: Interp,
  namespace: Namespace,
  write: (to: Translator) => string | undefined,
  layout?: Layout,
): Unit | undefined {
  try {
    const to = new Translator(interp, namespace, inliners, layout);
    const body = write(to);
    return body === undefined ? undefined : new CompiledUnit(to, body, layout);
  } catch (error) {
    // The code is nested too deeply, or a page's security policy forbids making functions.
    if (error instanceof RangeError || error instanceof EvalError) return undefined;
    throw error;
  }
}

export const compiler: Compiler = {
  script: (interp, script) => compile(interp, interp.frame.namespace, (to) => to.script(script, undefined, 'result')),

  procedure(interp, { body, parameters, layout }, namespace) {
    const script = interp.scripts.get(body.toString());
    // A new layout, since calls that are under way have only the slots of the old one.
    return compile(
      interp,
      namespace,
      (to) => to.script(script, undefined, 'result'),
      new Layout(parameters.names, layout.site),
    );
  },

  loop: (interp, [name, ...values]) =>
    compile(interp, interp.frame.namespace, (to) => {
      const words = values.map((literal): Word => ({ literal, parts: [], expand: false, start: 0, end: 0, line: 1 }));
      to.inputs.push(...words.filter(({ literal }) => literal === undefined));
      const [first, second] = `::${name}`.split(' ');
      const builtin = to.assumptions.builtin(interp, first, second);
      let result: string | undefined;
      const code = to.out.capture(() => {
        result = builtin && inliners.get(builtin.name)?.(to, words, builtin, true)?.code;
      });
      return result && `${code}\nresult = ${result};`;
    }),
};
