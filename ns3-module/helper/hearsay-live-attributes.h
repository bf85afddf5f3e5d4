#ifndef HEARSAY_LIVE_ATTRIBUTES_H
#define HEARSAY_LIVE_ATTRIBUTES_H

#include "../model/stats/hearsay-ledger.h"

#include "ns3/object.h"

#include <set>

namespace ns3::hearsay
{

/**
 * Sees to it that the scenario's attributes hold on the objects that run.
 *
 * A default is not enough: ns-3 reads some never, and sets others again from the standard.
 */
class LiveAttributes
{
  public:
    /// Call when the defaults are set.
    explicit LiveAttributes(const pb::Scenario& scenario);

    /// Sets them on all that can be reached from a finished node. Throws BadScenario.
    void Enforce(Ptr<Object> node);

    /// Throws BadScenario if ns-3 has changed one since.
    void Verify() const;

    /// Warns of those that no object has taken.
    void WarnOfUnused(RunBooks& books) const;

  private:
    struct Given
    {
        std::string name;
        TypeId owner;
        TypeId::AttributeInformation info; ///< its initial value is the scenario's
        std::vector<Ptr<Object>> holders{};
    };

    void Visit(const Ptr<Object>& object, std::vector<Ptr<Object>>& next);
    const std::vector<TypeId::AttributeInformation>& LinksOf(TypeId type);
    static bool Holds(const Given& given, const Ptr<Object>& object);

    const pb::Scenario& m_scenario;
    std::vector<Given> m_given;
    std::set<const Object*> m_seen;
    std::set<TypeId> m_types; ///< of which the run has objects
    std::map<TypeId, std::vector<TypeId::AttributeInformation>> m_links;
};

} // namespace ns3::hearsay

#endif // HEARSAY_LIVE_ATTRIBUTES_H
