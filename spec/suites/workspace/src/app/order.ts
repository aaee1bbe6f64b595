// A page that is right, although it leaves subscriptions behind: nothing lasting holds them.
import { BreakpointObserver } from '@angular/cdk/layout';
import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, DestroyRef, inject, Renderer2, signal } from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import { MatSnackBar } from '@angular/material/snack-bar';
import { MatTabsModule } from '@angular/material/tabs';
import { MatTooltipModule } from '@angular/material/tooltip';
import { ActivatedRoute, RouterLink, RouterLinkActive } from '@angular/router';
import { debounceTime, fromEvent, interval, merge, timer } from 'rxjs';
import { injectTask } from 'rxjs-qt/angular';
import { Cart } from './cart';

@Component({
  selector: 'app-confirm',
  imports: [MatDialogModule],
  template: '<h2 mat-dialog-title>Sure?</h2>',
})
export class Confirm {}

@Component({
  selector: 'app-order',
  imports: [
    AsyncPipe,
    FormsModule,
    ReactiveFormsModule,
    RouterLink,
    RouterLinkActive,
    MatButtonModule,
    MatInputModule,
    MatMenuModule,
    MatSelectModule,
    MatTabsModule,
    MatTooltipModule,
  ],
  host: { '(document:keydown)': 'note = ""' },
  template: `
    <a routerLink="/away" routerLinkActive="on" (window:resize)="note = ''">{{ title() }}</a>
    <mat-form-field><input matInput [formControl]="name" /></mat-form-field>
    <mat-form-field>
      <mat-select [(ngModel)]="note"><mat-option value="gift">Gift</mat-option></mat-select>
    </mat-form-field>
    <mat-tab-group
      ><mat-tab label="Items">{{ cart.replayed | async }}</mat-tab></mat-tab-group
    >
    <button matButton id="more" matTooltip="More" [matMenuTriggerFor]="menu">More</button>
    <mat-menu #menu><button mat-menu-item>Print</button></mat-menu>
    <button matButton id="send" (click)="send()">Send</button>
  `,
})
export class Order {
  readonly cart = inject(Cart);
  readonly name = new FormControl('');
  readonly title = signal('');
  readonly isNarrow = toSignal(inject(BreakpointObserver).observe('(max-width: 600px)'));
  note = '';
  private readonly http = inject(HttpClient);
  private readonly dialog = inject(MatDialog);
  private readonly snackBar = inject(MatSnackBar);
  private readonly watch = injectTask(() => fromEvent(window, 'offline'), { mode: 'switch' });

  constructor() {
    inject(ActivatedRoute).params.subscribe(({ id }) =>
      this.http.get<string>(`/orders/${id}`).subscribe((title) => this.title.set(title)),
    );
    this.name.valueChanges.pipe(debounceTime(60_000)).subscribe();
    timer(60_000).subscribe();
    merge(this.cart.replayed, interval(60_000), fromEvent(window, 'resize'))
      .pipe(takeUntilDestroyed())
      .subscribe();
    const poll = setInterval(() => this.send(), 60_000);
    inject(DestroyRef).onDestroy(() => clearInterval(poll));
    inject(DestroyRef).onDestroy(inject(Renderer2).listen('document', 'click', () => {}));
    void this.watch.run();
  }

  send(): void {
    this.dialog.open(Confirm).afterClosed().subscribe();
    this.snackBar.open('Sending').onAction().subscribe();
    this.http.post('/orders', this.name.value).subscribe();
  }
}
