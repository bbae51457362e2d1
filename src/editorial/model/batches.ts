// Deals changes into requests, and makes those smaller when the model cannot take them.

import { BUDGET, SMALLEST_SCALE, sizeOf } from '../briefs.js'
import type { Dossier } from '../vetting/sources.js'

export class Batches {
  /** The part of the budget that each text of a request gets. */
  scale = 1
  private mostChanges: number = BUDGET.changesPerRequest
  private mostCharacters: number = BUDGET.charactersPerRequest

  /** The first of the waiting changes that fit one request. */
  next(waiting: Dossier[]): Dossier[] {
    let size = 0
    const end = waiting.slice(0, this.mostChanges).findIndex((dossier, index) => {
      size += sizeOf([dossier], this.scale)
      return index > 0 && size > this.mostCharacters
    })
    return waiting.slice(0, end < 0 ? this.mostChanges : end)
  }

  /** Halves this request and all later ones: first the number of changes, then their texts. False if it cannot. */
  halve(batch: Dossier[]): boolean {
    if (batch.length > 1) {
      this.mostChanges = Math.ceil(batch.length / 2)
      this.mostCharacters = Math.min(this.mostCharacters, sizeOf(batch, this.scale) * 0.6)
      return true
    }
    if (this.scale <= SMALLEST_SCALE) return false
    this.scale /= 2
    return true
  }
}
