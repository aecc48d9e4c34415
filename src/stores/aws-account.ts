// Who we are to S3, and where it is, by the conventions of AWS's own tools.
import { firstSet } from '../host/environment.js';
import { asClause } from '../host/errors.js';

export interface AwsCredentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string | undefined;
}

export interface AwsAccount {
  region: string;
  endpoint: string | undefined;
  /** Asked before each request, since a role's credentials expire during a long run. Undefined for nobody. */
  credentials: (() => Promise<AwsCredentials>) | undefined;
}

const DEFAULT_REGION = 'us-east-1';
/** With one of these set, having no credentials is a fault, and not a wish to read a public bucket. */
const SOURCES = [
  'AWS_PROFILE',
  'AWS_WEB_IDENTITY_TOKEN_FILE',
  'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
  'AWS_CONTAINER_CREDENTIALS_FULL_URI',
];

/** The SDK is loaded only when `env` has no keys. */
export async function findAwsAccount(env: NodeJS.ProcessEnv): Promise<AwsAccount> {
  const namedRegion = firstSet(env, 'AWS_REGION', 'AWS_DEFAULT_REGION');
  const namedEndpoint = firstSet(env, 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL');
  const [accessKeyId, secretAccessKey] = [firstSet(env, 'AWS_ACCESS_KEY_ID'), firstSet(env, 'AWS_SECRET_ACCESS_KEY')];
  if (accessKeyId && secretAccessKey) {
    const keys = { accessKeyId, secretAccessKey, sessionToken: firstSet(env, 'AWS_SESSION_TOKEN') };
    return { region: namedRegion ?? DEFAULT_REGION, endpoint: namedEndpoint, credentials: () => Promise.resolve(keys) };
  }

  const { providerChain, readProfile } = await import('./aws-providers.js');
  const namedProfile = firstSet(env, 'AWS_PROFILE');
  const profile = await readProfile(namedProfile ?? 'default');
  // The SDK would go on to the machine's own role, which is another identity than the one that was asked for.
  if (namedProfile && namedProfile !== 'default' && !profile)
    throw new Error(`AWS_PROFILE names "${namedProfile}", which is in neither ~/.aws/config nor ~/.aws/credentials`);
  const region = namedRegion ?? profile?.region ?? DEFAULT_REGION;
  const provider = providerChain(region);
  const source = SOURCES.find((name) => env[name]) ?? (profile?.role_arn && 'the default profile');
  const credentials = await provider().then(
    () => provider,
    (error: unknown) => {
      if (source) throw new Error(`no AWS credentials came from ${source}: ${asClause(error)}`);
      return undefined;
    },
  );
  return { region, endpoint: namedEndpoint ?? profile?.endpoint_url, credentials };
}
