// The manual takes the theme that was chosen in the designer.
try {
  document.documentElement.dataset.theme = JSON.parse(localStorage.getItem("blockform:theme"));
} catch {
  // With storage switched off, the system's theme stands.
}
