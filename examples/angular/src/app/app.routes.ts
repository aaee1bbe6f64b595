import type { Routes } from '@angular/router';
import type { EditorPage } from './editor-page';

// Each page is loaded when it is needed, which keeps rxjs-qt out of the first bundle.
export const routes: Routes = [
  { path: 'tickets', loadComponent: async () => (await import('./tickets-page')).TicketsPage },
  { path: 'tickets/new', loadComponent: async () => (await import('./new-ticket-page')).NewTicketPage },
  { path: 'tickets/:id', loadComponent: async () => (await import('./ticket-page')).TicketPage },
  {
    path: 'editor',
    loadComponent: async () => (await import('./editor-page')).EditorPage,
    canDeactivate: [(page: EditorPage) => page.mayLeave.run()],
  },
  { path: 'queue', loadComponent: async () => (await import('./queue-page')).QueuePage },
  { path: 'upload', loadComponent: async () => (await import('./upload-page')).UploadPage },
  { path: 'requests', loadChildren: async () => (await import('./requests-page')).routes },
  { path: '', pathMatch: 'full', redirectTo: 'queue' },
  { path: '**', loadComponent: async () => (await import('./not-found-page')).NotFoundPage },
];
