/** The build and the tests load a Tcl file as its text. */
declare module '*.tcl' {
  const text: string;
  export default text;
}
