import { readOptions, sameInputsAs, type PluginKnowledge } from '../../sdk/official-plugin.js';
import { dockerBuilder } from './builder.js';
import { DockerClient, dockerPathSchema } from './client.js';
import { dockerContainer, engineVariables } from './container-cleanup.js';
import { identifyEngine } from './engine-identity.js';
import { dockerPush } from './post-processors.js';
import { digestIn } from './reference.js';

export const pluginBuilder: PluginKnowledge = {
  ...sameInputsAs(dockerBuilder),
  watchMachine(block, context) {
    const program = readOptions(dockerPathSchema, block).docker_path;
    // Asked while the plugin starts up, so that the container can be journalled the moment that it is announced.
    const owner = identifyEngine(new DockerClient(program, { host: context.host, signal: context.signal })).catch(
      () => undefined,
    );
    return {
      announcement: 'Container ID: ',
      idPattern: /^[\da-f]{64}$/,
      async machine(id) {
        const record = { program, container: id, engine: engineVariables(context.host.env), owner: await owner };
        const description = dockerContainer.describe(record);
        return { stored: { kind: dockerContainer.name, record, description, isOnlyResource: true } };
      },
    };
  },
};

export const pluginPush: PluginKnowledge = {
  schema: dockerPush.schema,
  async details(block, artifact, context) {
    const generated = (await artifact.state('generated_data')) as { readonly Digest?: unknown } | null;
    let pushed = digestIn(artifact.id, typeof generated?.Digest === 'string' ? [generated.Digest] : []);
    // The plugin reports the image's first digest, which may be that of another repository.
    if (pushed === undefined) {
      const docker = new DockerClient(readOptions(dockerPathSchema, block).docker_path, context);
      const image = await docker.inspectImage(artifact.id);
      pushed = digestIn(artifact.id, image?.RepoDigests ?? []);
    }
    return pushed === undefined ? {} : { digest: pushed.split('@')[1] };
  },
};
