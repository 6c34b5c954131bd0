// Hot Tcl code to JavaScript. See docs/architecture.md.
import { Layout } from '../core/frame.js';
import type { Compiler, LoopWords, Unit } from '../core/heat.js';
import type { Interp } from '../core/interp.js';
import type { Namespace } from '../core/namespace.js';
import type { Word } from '../syntax/tree.js';
import { completionInliners } from './inline/completions.js';
import { controlInliners } from './inline/control.js';
import { loopInliners } from './inline/loops.js';
import { valueInliners } from './inline/values.js';
import { variableInliners } from './inline/variables.js';
import { type Subject, share, sharedUnit } from './shared.js';
import { Translation } from './translation.js';
import { type Inliner, Translator } from './translator.js';
import { CompiledUnit } from './unit.js';

const inliners = new Map<string, Inliner>(
  Object.entries({ ...variableInliners, ...valueInliners, ...controlInliners, ...completionInliners, ...loopInliners }),
);

type Write = (to: Translator) => string | undefined;

function translate(
  interp: Interp,
  namespace: Namespace,
  write: Write,
  layout?: Layout,
  subject?: Subject,
): Unit | undefined {
  try {
    const known = subject && sharedUnit(interp, namespace, subject, layout);
    if (known !== undefined) return known;
    const to = new Translator(interp, namespace, inliners, layout);
    const body = write(to);
    if (body === undefined) return undefined;
    const translation = new Translation(to, body);
    if (subject !== undefined) share(subject, translation, to, layout);
    return new CompiledUnit(translation, to.out.constants, to.assumptions, layout);
  } catch (error) {
    // The code is nested too deeply, or a page's security policy forbids making functions.
    if (error instanceof RangeError || error instanceof EvalError) return undefined;
    throw error;
  }
}

function compile(
  interp: Interp,
  namespace: Namespace,
  subject: Subject | undefined,
  write: Write,
  layout?: Layout,
): Unit | undefined {
  const { sharesCode, precision } = interp.settings;
  if (!sharesCode || precision !== 0 || subject === undefined) return translate(interp, namespace, write, layout);
  // It costs no steps, or they would depend on which interpreter came first.
  return interp.budget.free(() => translate(interp, namespace, write, layout, subject));
}

/** A value that is an object would be kept in the code as it is, with whatever form it has. */
function subjectOfLoop(words: LoopWords): Subject | undefined {
  const text = words.at(-1);
  const arePlain = words.every((word) => word === undefined || typeof word === 'string' || typeof word === 'number');
  return arePlain && typeof text === 'string'
    ? { text, variant: `loop ${JSON.stringify(words.slice(0, -1))}` }
    : undefined;
}

export const compiler: Compiler = {
  script: (interp, script) =>
    compile(interp, interp.frame.namespace, { text: script.source.toString(), variant: 'script' }, (to) =>
      to.script(script, undefined, 'result'),
    ),

  procedure(interp, { body, parameters, layout }, namespace) {
    const script = interp.scripts.get(body.toString());
    // A new layout, since calls that are under way have only the slots of the old one.
    return compile(
      interp,
      namespace,
      { text: body.toString(), variant: `procedure ${JSON.stringify(parameters.names)}` },
      (to) => to.script(script, undefined, 'result'),
      new Layout(parameters.names, layout.site),
    );
  },

  loop: (interp, loop) =>
    compile(interp, interp.frame.namespace, subjectOfLoop(loop), (to) => {
      const [name, ...values] = loop;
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
