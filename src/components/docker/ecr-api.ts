// Naming what is used lets the bundler drop the rest of the service.
export { ECRClient, GetAuthorizationTokenCommand } from '@aws-sdk/client-ecr';
