import type { Draft } from "../edit/draft.ts";
import { DecodeError, EncodeError, show } from "../errors.ts";
import type { DecodeOptions, EditOptions, EncodeWarning } from "../format.ts";
import { parsePath } from "../path.ts";
import { decodeTraced } from "../read/decode.ts";
import type { Sites } from "../read/inspect.ts";
import { finishLazies } from "../read/lazy-fields.ts";
import { Reading } from "../read/reading.ts";
import { asFault } from "../read/tracer.ts";
import type { Schema } from "../schema.ts";
import { firstDifference } from "../values/compare.ts";
import { shapeAt } from "../values/locate.ts";
import { getField, isRecord, refuse } from "../values/objects.ts";
import { UNKNOWN } from "../values/shapes.ts";
import type { Engine } from "../write/read-back.ts";
import type { WriteTracer } from "../write/tracer.ts";
import { BaseTracer } from "./bases.ts";
import type { DraftWalk } from "./draft-walk.ts";
import { OffsetReferences } from "./offset-references.ts";
import { audited, refuseNewBreaches } from "./requirements.ts";
import { Revision, ruleWarning } from "./revision.ts";
import type { RuleHost } from "./rule-scope.ts";

/** `edit` itself, which cannot be imported from here. */
type Edit = (
  engine: Engine,
  sites: Sites,
  input: Uint8Array,
  change: (draft: unknown) => unknown,
  options: EditOptions,
  effect: "replaces",
) => Uint8Array;

/** The parts of one edit that come from rules, references and requirements. */
export class RelatedEdit {
  /** For writing: its readers notice requirements that do not hold. */
  readonly engine: Engine;
  private hasBreaches = false;
  private offsets: OffsetReferences | undefined;
  private latestTracer: BaseTracer | undefined;
  private hiddenFields: DraftWalk["hiddenFields"] = [];
  private readonly warnings: EncodeWarning[] = [];

  constructor(
    private readonly plain: Engine,
    private readonly sites: Sites,
    private readonly draft: Draft,
    private readonly value: unknown,
    private readonly options: EditOptions,
  ) {
    const notice = () => {
      this.hasBreaches = true;
    };
    const { read, trace, relations } = plain;
    this.engine = relations?.hasRequirements
      ? { ...plain, read: audited(read, notice), trace: audited(trace, notice) }
      : plain;
  }

  /** Before writing. It changes the draft. */
  applyRules(edit: Edit): void {
    const rules = this.plain.relations?.rules?.();
    if (!rules) return;
    const revision = new Revision(
      this.plain.schema(),
      this.sites,
      rules,
      this.draft,
      this.value,
      this.options,
      (...call) => this.editWithin(edit, ...call),
    );
    this.hiddenFields = revision.run();
    this.warnings.push(...revision.warnings);
  }

  private editWithin(edit: Edit, ...[struct, bytes, change, steps]: Parameters<RuleHost["editWithin"]>): Uint8Array {
    const { types } = this.plain.schema();
    const schema: Schema = {
      types,
      root: { kind: "named", index: types.findIndex(({ name }) => name === struct.name) },
    };
    const outer = (path: string) => [...steps, ...parsePath(path)];
    const onWarning = ({ path, reason }: EncodeWarning) => this.warnings.push(ruleWarning(outer(path), reason));
    try {
      const engine = { ...this.plain, ...struct, schema: () => schema };
      return edit(engine, this.sites, bytes, change, { limits: this.options.limits, onWarning }, "replaces");
    } catch (error) {
      if (error instanceof EncodeError) refuse(outer(error.path), error.code, error.reason);
      if (error instanceof DecodeError) refuse(steps, "invalid", `its bytes no longer read: ${error.reason}`);
      throw error;
    }
  }

  /** What to call after each layout that `tracer` follows. */
  referenceFollower(tracer: WriteTracer): ((written: Uint8Array) => boolean) | undefined {
    if (!this.plain.relations?.hasReferences) return undefined;
    this.offsets ??= new OffsetReferences(this.draft, this.sites, this.plain.relations.spellers?.());
    const { offsets } = this;
    tracer.placements = offsets.placements;
    return (written) => offsets.adjust(written);
  }

  /** What to read a result back with, if its offsets have bases to confirm. */
  baseTracer(result: Uint8Array): BaseTracer | undefined {
    const { offsets } = this;
    const hasBases = offsets && offsets.bases.size + offsets.patchedBases.size > 0;
    this.latestTracer = hasBases ? new BaseTracer(result, this.value, this.draft, offsets) : undefined;
    return this.latestTracer;
  }

  /** Throws if the result's offsets count from elsewhere than its layout supposed. */
  confirmBases(result: Uint8Array): void {
    const isRead = this.latestTracer?.top.source === result;
    const tracer = isRead ? this.latestTracer : this.baseTracer(result);
    if (tracer && !isRead) decodeTraced(this.plain.trace, result, this.rereadOptions, tracer);
    tracer?.refuseOtherBases();
  }

  private get rereadOptions(): DecodeOptions {
    // What the caller had in memory may be decompressed again.
    const limits = { ...this.options.limits, decompressedSize: Number.MAX_SAFE_INTEGER };
    return { verify: this.options.verify, limits, onLazyError: () => {} };
  }

  /** Last of all. Throws if the result must be refused all the same. */
  confirm(input: Uint8Array, result: Uint8Array): void {
    const options = this.rereadOptions;
    if (this.hasBreaches) refuseNewBreaches(this.plain, this.draft, this.value, [input, result], options);
    if (this.hiddenFields.length) this.confirmHiddenFields(result, options);
    for (const warning of this.warnings) this.options.onWarning?.(warning);
  }

  private confirmHiddenFields(result: Uint8Array, options: DecodeOptions): void {
    const reading = new Reading(result.length, options);
    reading.select = this.hiddenFields[0].steps.slice(0, -1).concat("");
    const root = this.plain.read(result, 0, result.length, reading);
    for (const { steps, value } of this.hiddenFields) {
      try {
        finishLazies(reading, root, false, steps).next();
      } catch (error) {
        refuse(steps, "invalid", `after this edit it could not be read: ${asFault(error).reason}`);
      }
      const schema = this.plain.schema();
      const read = steps.reduce(getField, root);
      const shape = shapeAt(schema, root, steps)?.shape ?? UNKNOWN;
      if (firstDifference({ ...schema, root: shape }, value, read, { excuses: () => false }))
        refuse(
          steps,
          "invalid",
          `would read back as ${isRecord(read) || Array.isArray(read) ? "another value" : show(read)}`,
        );
    }
  }
}
