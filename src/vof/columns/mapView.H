// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells of an area mesh on a map: x is east and y north where z is up.

#ifndef swm_mapView_H
#define swm_mapView_H

#include "files/meshes/polygonMesh.H"
#include "cases/area/planeFrame.H"
#include "cases/stored/storedCase.H"

namespace Foam
{

//- A case with no constant/g has z up
planeFrame mapFrame(const storedCase& areaCase);

inline swm::vec2 onMap(const planeFrame& frame, const point& p)
{
    return frame.up().z() == 1 ? swm::vec2{p.x(), p.y()} : frame.position(p);
}

//- Each cell's lower face
swm::polygonMesh mapView(const storedCase& areaCase);

} // namespace Foam

#endif
