/** The icons that a row of a table may name. The pages draw them. */
export type IconName =
  | 'copy'
  | 'disk'
  | 'download'
  | 'fileImage'
  | 'fileText'
  | 'files'
  | 'frame'
  | 'monitor'
  | 'pencil'
  | 'pin'
  | 'printer'
  | 'repeat'
  | 'scrollDown'
  | 'steps'
  | 'text'
  | 'video'
  | 'window';
