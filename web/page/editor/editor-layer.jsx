/** Lies over the plan, and takes its pointer events. */
export function EditorLayer() {
  return <canvas class="editor-layer" />;
}
