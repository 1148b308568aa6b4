// The bundler gathers a page's imported stylesheets into one file beside its script.
declare module '*.css';
