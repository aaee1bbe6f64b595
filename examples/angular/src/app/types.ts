export interface RemoteFile {
  name: string;
  size: number;
}

/** A request, as the server has seen it. `'closed'` means that the browser left before the answer. */
export interface LoggedRequest {
  line: string;
  status: 'open' | 'answered' | 'closed';
}

export interface Ticket {
  id: number;
  title: string;
  isClosed: boolean;
}
