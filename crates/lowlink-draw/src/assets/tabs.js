
// Switching between the map and the matrix.

function showView(name) {
  document.body.dataset.view = name;
  for (const tab of ["map", "matrix"]) byId(`${tab}-tab`).ariaPressed = tab === name;
  if (name === "matrix") byId("matrix").focus({ focusVisible: false });
}

if (data.hasMatrix) {
  byId("tabs").hidden = false;
  for (const tab of ["map", "matrix"]) byId(`${tab}-tab`).onclick = () => showView(tab);
  keys.m = () => showView(document.body.dataset.view === "map" ? "matrix" : "map");
  showView(data.opensOnMatrix ? "matrix" : "map");
  if (data.outline) startMatrix();
  else byId("unfold-all").hidden = byId("refold").hidden = true;
}
