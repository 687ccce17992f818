// SPDX-License-Identifier: GPL-3.0-or-later
//
// Two meshes of one ground never quite agree on it. Under the same surface,
// they then hold different volumes.

#ifndef swm_volumeMatch_H
#define swm_volumeMatch_H

#include "vofState.H"

namespace Foam
{

//- Moves the surface by the little that gives the VOF meshes the volume that the
//  shallow flow has over their floor. Where that would take more, their ground
//  is another: it keeps the level, and warns or refuses. It also names ground
//  that the shallow mesh does not cover. Returns a report.
std::string matchVolume(
    const std::vector<const fvMesh*>& meshes,
    const vofSampler& sampler,
    shallowSource& source);

} // namespace Foam

#endif
