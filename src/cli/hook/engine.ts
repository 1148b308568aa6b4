// The part of the hook that needs the engine. It is bundled apart from the command line's entry.
export { afterWrite } from './afterWrite';
export { onStop } from './onStop';
