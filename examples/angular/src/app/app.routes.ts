import type { Routes } from '@angular/router';
import { EditorPage } from './editor-page';
import { QueuePage } from './queue-page';
import { RequestsPage } from './requests-page';
import { signedIn } from './session';
import { UploadPage } from './upload-page';

export const routes: Routes = [
  { path: 'queue', component: QueuePage },
  { path: 'upload', component: UploadPage },
  { path: 'editor', component: EditorPage },
  { path: 'requests', component: RequestsPage, canActivate: [signedIn] },
  { path: '', pathMatch: 'full', redirectTo: 'queue' },
];
