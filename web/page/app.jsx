import { TopBar } from './bar/top-bar.jsx';
import { SidePanel } from './panel/side-panel.jsx';
import { Stage } from './stage/stage.jsx';
import { Transport } from './stage/transport.jsx';

export function App() {
  return (
    <div class="app">
      <TopBar />
      <main class="workspace">
        <Stage />
        <Transport />
        <SidePanel />
      </main>
    </div>
  );
}
