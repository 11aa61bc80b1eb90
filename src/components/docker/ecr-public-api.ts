// Exporting only these names lets the bundler leave out the rest of the AWS client.
export { ECRPUBLICClient, GetAuthorizationTokenCommand } from '@aws-sdk/client-ecr-public';
