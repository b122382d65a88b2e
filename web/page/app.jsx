import { TopBar } from './bar/top-bar.jsx';
import { OptionsBar, Toolbar } from './editor/toolbar.jsx';
import { SidePanel } from './panel/side-panel.jsx';
import { Stage } from './stage/stage.jsx';
import { Transport } from './stage/transport.jsx';

export function App() {
  return (
    <div class="app">
      <TopBar />
      <main class="workspace">
        <Toolbar />
        <OptionsBar />
        <Stage />
        <Transport />
        <SidePanel />
      </main>
    </div>
  );
}
