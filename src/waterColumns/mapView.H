// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells of an area mesh on a map: x is east and y north where z is up.

#ifndef swm_mapView_H
#define swm_mapView_H

#include "caseFiles/polygonMesh.H"
#include "waterColumns/storedCase.H"

namespace Foam
{

//- Each cell's lower face. A case with no constant/g has z up.
swm::polygonMesh mapView(const storedCase& areaCase);

} // namespace Foam

#endif
