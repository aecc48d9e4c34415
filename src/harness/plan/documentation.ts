// What a function's comment asks of its caller, and promises.

/** The input must be one that something else has checked, so no fuzzer's input may be passed. */
export const trustsInput = (doc: string): boolean =>
  /\b(must|has to|assumed to|required to) (already )?(be|contain|hold|have been) (an? )?(already )?(valid(ated)?|well[- ]formed|trusted|padded)\b(?! (pointer|handle|object|context|instance|for|until|during|as long|while|file|path|and))|\b(only|for) (\w+ ){0,3}trusted\b|\b(not|never) (\w+ ){0,4}untrusted\b|\bno (bounds[- ]check|(input )?validation)|\bassumes (that )?(\w+ ){1,3}(valid|well[- ]formed)\b|\bbytes of padding\b/i.test(
    doc,
  );

/** It has conditions of some kind, which a crash may be the breach of. */
export const hasPreconditions = (doc: string): boolean =>
  /[@\\]pre\b|\bprecondition|\brequirements?:|\bundefined behaviou?r|\bbehaviou?r is undefined|\bcaller (must|has to|is responsible (for|to)) (ensur|check|validat|guarantee|make sure)|\bdoes not (check|validate)|\bmust (start|begin|end) with|\bmultiple of\b|\bmust (first )?(be called|call) (\w+ ){0,3}(after|before|first)|\bassumes\b/i.test(
    doc,
  );

export function wantsTerminator(doc: string): boolean {
  const mentions = doc.matchAll(
    /(.{0,40})\b(?:(?:null|nul|zero|0)'?[- ]?terminat|terminat\w+ (?:by|with) (?:an? )?'?(?:null|nul|zero|\\0)|terminating (?:null|nul|zero))/gi,
  );
  return [...mentions].some(
    ([, before = '']) => !/(\bnot|n't|\bno|\bnon-?|\bwithout|\bif|\bunless|\binstead of)\b[^.]*$/i.test(before),
  );
}

export const leastSizeIn = (doc: string): number =>
  Number(/\b(?:must|should|needs to|has to)\b[^.]{0,40}\bat least (\d+) (?:bytes|char)/i.exec(doc)?.[1] ?? 0);

export const allowsNull = (doc: string, parameter: string): boolean =>
  parameter !== '' &&
  new RegExp(
    `\\b${parameter}\\b[^.@\\\\]{0,100}(\\b(may|can) be null|\\bor null|\\boptional|\\bif (not |non-?)null|\\bis (not )?null)`,
    'i',
  ).test(doc);

export const keepsOwnership = (doc: string): boolean =>
  /\b(do not|don't|must not|should not|never) (be )?(free|delete|release)|\bborrowed\b|\bstatic(ally allocated)? (buffer|string|storage)|\bowned by the (?!caller)/i.test(
    doc,
  );

/** How a status says that all went well, as a comparison. */
export function documentedSuccess(doc: string): string | undefined {
  const means = (value: string, outcome: string): boolean =>
    new RegExp(
      `(?<![\\w-])(${value})\\W+(if|on|when|for|upon|means|indicates|in case of)\\W+(\\w+\\W+){0,3}(${outcome})`,
      'i',
    ).test(doc);
  if (means('1|true|non-?zero|non zero', 'succe')) return '!= 0';
  if (means('0|zero', 'succe|ok\\b|no error')) return '== 0';
  if (means('-1|< ?0|negative( \\w+){0,2}', 'error|fail')) return '>= 0';
  return means('0|zero|false', 'error|fail') ? '!= 0' : undefined;
}
