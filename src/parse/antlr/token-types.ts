import {
  ActionTransition,
  type ATN,
  type ATNState,
  LexerChannelAction,
  LexerSkipAction,
  LoopEndState,
  NotSetTransition,
  PlusBlockStartState,
  RuleStopState,
  RuleTransition,
  StarLoopEntryState,
} from 'antlr4ng';
import type { CommentStyle } from '../../languages/profile.ts';
import { isWhiteSpace, LINE_FEED } from '../../text/characters.ts';
import { NAMED_LIKE } from '../name-hints.ts';
import type { CompiledGrammar } from './compiler.ts';
import { allSteps, allTransitions, isStep, type NetworkStep, stateAfter } from './network.ts';

/** What the lexer's rules say about one type of token. */
export interface TokenType {
  readonly name: string;
  /** Its fixed spellings: those of a keyword or a mark. In lower case if `ignoresCase`. */
  readonly constants: ReadonlySet<string>;
  readonly ignoresCase: boolean;
  /** It is all white space, and may hold a line end. */
  readonly isLineBreak: boolean;
  /** Its name says so, though the parser may read it. */
  readonly isComment: boolean;
  /** How it opens and closes, if it is a comment by its name or because the parser never sees it. */
  readonly commentStyles: readonly CommentStyle[];
}

/** Stands in a template for a loop or a wide set of characters. */
const ANY = '\0';
/** A rule with more ways through it is no keyword, and no comment that could be told by its marks. */
const MAX_TEMPLATES = 64;
const MAX_STATES_VISITED = 20_000;
/** A larger set is a class of characters, and no choice among operators. */
const MAX_MARKS_IN_SET = 8;

export function tokenTypesOf(lexer: ATN, { literalNames, symbolicNames }: CompiledGrammar): TokenType[] {
  const ruleOfType = new Map(lexer.ruleToTokenType.map((type, rule) => [type, rule]));
  return Array.from({ length: Math.max(literalNames.length, symbolicNames.length) }, (_, type) => {
    const start = type > 0 ? lexer.ruleToStartState[ruleOfType.get(type) ?? -1] : null;
    const { templates, ignoresCase } = start ? templatesOf(start) : { templates: [], ignoresCase: false };
    // A rule with the command `type` has no type of its own, but may still have given its literal to one.
    const constants = start ? templates.filter((template) => !template.includes(ANY)) : unquoted(literalNames[type]);
    const isComment = NAMED_LIKE.comment.test(symbolicNames[type] ?? '');
    return {
      name: symbolicNames[type] ?? 'token',
      constants: new Set(constants.map((text) => (ignoresCase ? text.toLowerCase() : text))),
      ignoresCase,
      isLineBreak: start ? isLineBreak(start) : false,
      isComment,
      commentStyles: isComment || (start && isHidden(lexer, start)) ? templates.flatMap(commentStyleOf) : [],
    };
  });
}

const unquoted = (literal: string | null | undefined): string[] => (literal ? [literal.slice(1, -1)] : []);

interface Return {
  readonly state: ATNState;
  readonly outer: Return | null;
}

/** The texts that a lexer rule matches, such as `if` or `<!--ANY-->`. None if there are too many. */
function templatesOf(start: ATNState): { templates: string[]; ignoresCase: boolean } {
  const templates = new Set<string>();
  const letters = { inEitherCase: false, inOneCase: false };
  const pending: [state: ATNState, text: string, returns: Return | null][] = [[start, '', null]];
  for (let visited = 0; pending.length; visited++) {
    if (visited > MAX_STATES_VISITED || templates.size > MAX_TEMPLATES) return { templates: [], ignoresCase: false };
    const [state, text, returns] = pending.pop() as (typeof pending)[number];
    const loopEnd = endOfLoop(state);
    if (loopEnd) pending.push([loopEnd, text + ANY, returns]);
    else if (state instanceof RuleStopState && returns) pending.push([returns.state, text, returns.outer]);
    else if (state instanceof RuleStopState) templates.add(text);
    else {
      for (const transition of state.transitions) {
        const { target } = transition;
        if (transition instanceof RuleTransition) {
          pending.push([target, text, { state: stateAfter(transition), outer: returns }]);
        } else {
          const choices = isStep(transition) ? charactersOf(transition, letters) : [''];
          for (const choice of choices) pending.push([target, text + choice, returns]);
        }
      }
    }
  }
  return { templates: [...templates], ignoresCase: letters.inEitherCase && !letters.inOneCase };
}

function endOfLoop(state: ATNState): ATNState | undefined {
  const choice = state instanceof PlusBlockStartState ? state.loopBackState : state;
  if (choice === state && !(state instanceof StarLoopEntryState)) return undefined;
  return choice.transitions.find(({ target }) => target instanceof LoopEndState)?.target;
}

/** The code points that the step matches, or null if they are many. */
function fewCodePoints(step: NetworkStep): number[] | null {
  const { label } = step;
  return label && !(step instanceof NotSetTransition) && label.length <= MAX_MARKS_IN_SET ? label.toArray() : null;
}

function charactersOf(step: NetworkStep, letters: { inEitherCase: boolean; inOneCase: boolean }): string[] {
  // The end of the file is the code point -1.
  const characters = fewCodePoints(step)?.map((code) => (code < 0 ? '' : String.fromCodePoint(code))) ?? [ANY];
  const [first, second] = characters;
  if (characters.length === 2 && first.toLowerCase() === second) {
    letters.inEitherCase = true;
    return [second];
  }
  if (characters.length > 1 && /[\p{L}\d]/u.test(characters.join(''))) return [ANY];
  letters.inOneCase ||= first.toLowerCase() !== first.toUpperCase();
  return characters;
}

function isHidden(lexer: ATN, start: ATNState): boolean {
  return allTransitions(start).some((transition) => {
    const action = transition instanceof ActionTransition ? lexer.lexerActions[transition.actionIndex] : null;
    return action instanceof LexerSkipAction || action instanceof LexerChannelAction;
  });
}

function isLineBreak(start: ATNState): boolean {
  const rules = new Set([start]);
  let matchesLineFeed = false;
  for (const rule of rules) {
    for (const step of allSteps(rule)) {
      const codes = step instanceof RuleTransition ? [] : fewCodePoints(step);
      if (step instanceof RuleTransition) rules.add(step.target);
      if (!codes?.every((code) => code < 0 || isWhiteSpace(code))) return false;
      matchesLineFeed ||= codes.includes(LINE_FEED);
    }
  }
  return matchesLineFeed;
}

function commentStyleOf(template: string): CommentStyle[] {
  const pieces = template.split(ANY).map((piece) => piece.trim());
  const [open] = pieces;
  const close = pieces.at(-1);
  // A word, as in `REM`, might be spelled in another case.
  if (pieces.length < 2 || !open || /[\s\p{L}]/u.test(open)) return [];
  return [close ? { open, close, margin: open.endsWith('*') ? '*' : undefined } : { open }];
}
