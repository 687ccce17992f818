// SPDX-License-Identifier: GPL-3.0-or-later
//
// A patch of the VOF case that follows the shallow run's history, through
// OpenFOAM's timeVaryingMappedFixedValue.
//
// The velocity is always given. A given alpha would take water out of cells
// that do not have it, and no stock condition maps the inflow alone. So
// wherever water leaves, alpha follows the cells, unless the patch could then
// not get wet again.

#ifndef swm_mappedPatch_H
#define swm_mappedPatch_H

#include "stagedFiles.H"
#include "vofPart.H"

namespace Foam
{

class mappedPatch
{
public:
    //- The meshes make up the case once. Refuses a name that is no open patch.
    mappedPatch(word name, std::vector<const fvMesh*> meshes);

    //- Writes what the sampler gives now as the data of a time of the VOF case
    void addTime(
        scalar time,
        const vofSampler& sampler,
        const std::vector<vofField>& fields,
        swm::stagedFiles& files);

    //- Takes what the sampler gives now as the values to start from
    void startFrom(const vofSampler& sampler, const std::deque<vofPart>& parts);

    //- Call after the last time
    void setCondition(vofPart& part, const vofField& field) const;

    std::string report() const;

private:
    //- By the water, over the whole history
    enum class crossing
    {
        inwards,
        outwards,
        bothWays,
        bothWaysAndDries
    };

    crossing howCrossed() const;

    std::vector<vofState> sample(
        const vofSampler& sampler, const fvMesh& mesh) const;

    const polyPatch& patchOf(const fvMesh& mesh) const;

    word name_;
    std::vector<const fvMesh*> meshes_;

    //- By rank
    std::map<label, std::vector<vofState>> start_;

    //- Of the water, at each time: in, out, and the wet area
    std::vector<vector> flows_;
};

} // namespace Foam

#endif
