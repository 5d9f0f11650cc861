/** The `~standard` property: Standard Schema and Standard JSON Schema, version 1. */
export type StandardProps<Input, Output> = [Input] extends [unknown]
  ? {
      readonly version: 1;
      readonly vendor: 'enumerant';
      readonly validate: (
        input: unknown,
      ) =>
        | { readonly value: Output; readonly issues?: undefined }
        | { readonly issues: readonly { readonly message: string }[] };
      readonly jsonSchema: {
        readonly input: (options: JsonSchemaOptions) => Record<string, unknown>;
        readonly output: (options: JsonSchemaOptions) => Record<string, unknown>;
      };
      /** Exists only in the types. */
      readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    }
  : never;

type JsonSchemaOptions = [
  { readonly target: 'draft-07' | 'draft-2020-12' | 'openapi-3.0' | (string & NonNullable<unknown>) },
][0];
