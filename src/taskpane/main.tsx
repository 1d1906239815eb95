import { render } from "preact";
import { App } from "./app";
import { connectToOffice } from "./shell/host";

// In too old a browser, the page has put its notice in the place of this element.
const root = document.getElementById("starting")?.parentElement;
if (root) {
  // First, since Excel calls no function before this, and the functions must not depend on the pane's health.
  connectToOffice();
  root.replaceChildren();
  render(<App />, root);
}
