// SPDX-License-Identifier: GPL-3.0-or-later
//
// Input that neither OpenFOAM nor swmFoam reads, because it is misspelt or in
// the wrong place.

#ifndef swm_strayInput_H
#define swm_strayInput_H

namespace Foam
{

class fvMesh;

//- In controlDict, fvSchemes and fvSolution, and among the case's files
void warnOfStrayInput(const fvMesh& mesh);

} // namespace Foam

#endif
