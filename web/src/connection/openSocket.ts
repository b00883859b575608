import type { Socket, SocketListener } from "./connection";

/** Opens the game's socket. Its address is asked for each time, since a deployment may move it. */
export function openSocket(listener: SocketListener): Socket {
  const abandoned = new AbortController();
  let socket: WebSocket | undefined;

  async function open(): Promise<void> {
    const answer = await fetch("/config.json", { cache: "no-store", signal: abandoned.signal });
    const config = (await answer.json()) as { socket: string };
    abandoned.signal.throwIfAborted();
    socket = new WebSocket(config.socket);
    socket.onopen = () => listener.opened();
    socket.onmessage = (message: MessageEvent<string>) => listener.received(message.data);
    socket.onclose = () => listener.closed();
  }

  open().catch(() => listener.closed());
  return {
    send: (text) => socket?.send(text),
    close: () => {
      abandoned.abort();
      socket?.close();
    },
  };
}
