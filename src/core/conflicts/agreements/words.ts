/** Labels of what a document says about itself, on which agents agree without meaning anything. */
export const DOCUMENT_FIELD = new RegExp(
  `date creat updat status author version branch feature scope domain research confiden review input spec source file
  project severity priority effort impact type format required description recommendation note example location ^id$`
    .split(/\s+/)
    .join('|'),
  'i',
);
